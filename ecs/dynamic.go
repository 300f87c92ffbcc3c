package ecs

import (
	"unsafe"

	"github.com/bound-engine/bound/internal/engine"
	"github.com/bound-engine/bound/internal/schema"
)

// Kinds is Bound's own view of a registry. It is no part of the API.
func (r *Registry) Kinds(engine.Key) schema.Kinds { return kinds{r} }

type kinds struct{ *Registry }

func (k kinds) Named(name string) *schema.Component { return k.byName[name] }
func (k kinds) All() []*schema.Component            { return k.all }
func (k kinds) SealBuiltIn()                        { k.sealed = len(k.all) }

// Untyped is Bound's own access to components whose type it does not know. It is no part of the API.
func (w *World) Untyped(engine.Key) schema.Store[Entity] { return untyped{w} }

type untyped struct{ w *World }

func (u untyped) Get(kind *schema.Component, e Entity) unsafe.Pointer { return u.w.get(kind, e) }
func (u untyped) Add(kind *schema.Component, e Entity) unsafe.Pointer { return u.w.add(kind, e) }
func (u untyped) Remove(kind *schema.Component, e Entity)             { u.w.column(kind).remove(e) }
