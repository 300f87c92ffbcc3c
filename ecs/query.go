package ecs

import ark "github.com/mlange-42/ark/ecs"

// filter is any of Ark's filters, kept from one query to the next.
type filter interface{ Unregister() }

func filterFor[F interface {
	filter
	New(*ark.World) F
}](w *World) F {
	key := typeKey[F]()
	if w.filters[key] == nil {
		var none F
		w.filters[key] = none.New(w.storage)
	}
	return w.filters[key].(F)
}

// everStored reports whether a query for T can find anything, and so whether Ark can be asked.
func everStored[T any](w *World) bool { return w.column(kindOf[T](w.registry)).known }

// still reports whether a stored entity has yet to lose a component of type T.
func still[T any](w *World, e Entity) bool { return !w.slots[e.Index()].changed || Get[T](w, e) != nil }

// Each calls visit with every entity that has an A, in an order that is the same on every run.
func Each[A any](w *World, visit func(Entity, *A)) {
	Tables(w, func(entities []Entity, a []A) {
		for i, e := range entities {
			if still[A](w, e) {
				visit(e, &a[i])
			}
		}
	})
}

// Each2 is Each for the entities that have an A and a B.
func Each2[A, B any](w *World, visit func(Entity, *A, *B)) {
	Tables2(w, func(entities []Entity, a []A, b []B) {
		for i, e := range entities {
			if still[A](w, e) && still[B](w, e) {
				visit(e, &a[i], &b[i])
			}
		}
	})
}

// Each3 is Each for the entities that have an A, a B and a C.
func Each3[A, B, C any](w *World, visit func(Entity, *A, *B, *C)) {
	Tables3(w, func(entities []Entity, a []A, b []B, c []C) {
		for i, e := range entities {
			if still[A](w, e) && still[B](w, e) && still[C](w, e) {
				visit(e, &a[i], &b[i], &c[i])
			}
		}
	})
}

// Tables is the fast form of Each: visit gets runs of entities as parallel slices. They still hold
// the entities that the running system has despawned.
func Tables[A any](w *World, visit func([]Entity, []A)) {
	if !everStored[A](w) {
		return
	}
	query := filterFor[*ark.Filter2[Entity, A]](w).Query()
	w.iterating++
	defer func() { query.Close(); w.iterating-- }()
	for query.NextTable() {
		visit(query.GetColumns())
	}
}

// Tables2 is Tables for the entities that have an A and a B.
func Tables2[A, B any](w *World, visit func([]Entity, []A, []B)) {
	if !everStored[A](w) || !everStored[B](w) {
		return
	}
	query := filterFor[*ark.Filter3[Entity, A, B]](w).Query()
	w.iterating++
	defer func() { query.Close(); w.iterating-- }()
	for query.NextTable() {
		visit(query.GetColumns())
	}
}

// Tables3 is Tables for the entities that have an A, a B and a C.
func Tables3[A, B, C any](w *World, visit func([]Entity, []A, []B, []C)) {
	if !everStored[A](w) || !everStored[B](w) || !everStored[C](w) {
		return
	}
	query := filterFor[*ark.Filter4[Entity, A, B, C]](w).Query()
	w.iterating++
	defer func() { query.Close(); w.iterating-- }()
	for query.NextTable() {
		visit(query.GetColumns())
	}
}
