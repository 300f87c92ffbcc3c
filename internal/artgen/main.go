// Artgen draws Bound's built-in art: the default terrain skin, the demos and the
// templates. Run it from the repository root:
//
//	go run ./internal/artgen
package main

import (
	"bytes"
	"fmt"
	"image/png"
	"maps"
	"os"
	"path/filepath"
)

const (
	demoAssets     = "examples/spider/assets/"
	ldtkAssets     = "examples/ldtk/assets/"
	templateAssets = "internal/templates/platformer/assets/"
)

// pictures maps each file's path from the repository root to the function that draws it.
func pictures() map[string]func() *canvas {
	all := map[string]func() *canvas{
		"render/default_skin.png":   slateSkin,
		demoAssets + "ground.png":   forestSkin,
		demoAssets + "sky.png":      dawnSky,
		demoAssets + "far.png":      farTrees,
		demoAssets + "middle.png":   middleTrees,
		demoAssets + "near.png":     nearTrees,
		demoAssets + "mist.png":     mist,
		demoAssets + "spider.png":   spiderSheet,
		demoAssets + "beetle.png":   beetleSheet,
		demoAssets + "moth.png":     mothSheet,
		demoAssets + "firefly.png":  fireflySheet,
		demoAssets + "dew.png":      dewSheet,
		demoAssets + "dust.png":     dustSheet,
		demoAssets + "heart.png":    heartSheet,
		demoAssets + "lantern.png":  lanternSheet,
		demoAssets + "web.png":      webSheet,
		demoAssets + "sign.png":     signpost,
		demoAssets + "mushroom.png": mushroomSheet,
		demoAssets + "log.png":      floatingLog,
		demoAssets + "stone.png":    crusherStone,
		demoAssets + "ice.png":      iceSlab,
		demoAssets + "sap.png":      sapSheet,
		demoAssets + "props.png":    propSheet,
		demoAssets + "title.png":    title,

		demoAssets + "burrow.png":           burrow,
		demoAssets + "cave.png":             caveSkin,
		demoAssets + "cave_emissive.png":    emissiveOf(caveSkin, water2, violet2, berry3, berry2),
		demoAssets + "cave_fringe.png":      caveFringe,
		demoAssets + "cave_wall.png":        caveWall,
		demoAssets + "cave_wall_height.png": caveWallHeight,
		demoAssets + "cavern.png":           cavern,
		demoAssets + "crystal.png":          crystalSheet,
		demoAssets + "glowcap.png":          glowcapSheet,
		demoAssets + "glowcap_emissive.png": emissiveOf(glowcapSheet, moss2, moss3, moss4, cream),

		ldtkAssets + "ground.png": forestSkin,
		ldtkAssets + "props.png":  propSheet,
		ldtkAssets + "far.png":    farTrees,
		ldtkAssets + "spider.png": spiderSheet,
		ldtkAssets + "beetle.png": beetleSheet,
		ldtkAssets + "dew.png":    dewSheet,

		templateAssets + "hero.png":  heroSheet,
		templateAssets + "slime.png": slimeSheet,
		templateAssets + "coin.png":  coinSheet,
		templateAssets + "flag.png":  flagSheet,
		templateAssets + "hills.png": duskHills,

		playgroundAssets + "ground.png":    forestSkin,
		playgroundAssets + "sky.png":       dawnSky,
		playgroundAssets + "far.png":       farTrees,
		playgroundAssets + "middle.png":    middleTrees,
		playgroundAssets + "mist.png":      mist,
		playgroundAssets + "spider.png":    spiderSheet,
		playgroundAssets + "props.png":     propSheet,
		playgroundAssets + "log.png":       floatingLog,
		playgroundAssets + "sign.png":      signpost,
		playgroundAssets + "crate.png":     crateSheet,
		playgroundAssets + "block.png":     blockSheet,
		playgroundAssets + "plank.png":     plank,
		playgroundAssets + "beam.png":      beam,
		playgroundAssets + "post.png":      post,
		playgroundAssets + "trestle.png":   trestle,
		playgroundAssets + "domino.png":    domino,
		playgroundAssets + "iron_ball.png": ironBall,
		playgroundAssets + "clacker.png":   clacker,
		playgroundAssets + "chain.png":     chainLink,
		playgroundAssets + "berry.png":     berrySheet,
		playgroundAssets + "bomb.png":      bombSheet,
		playgroundAssets + "wheel.png":     cartWheel,
		playgroundAssets + "cart.png":      cart,
		playgroundAssets + "mill.png":      millWheel,
		playgroundAssets + "lamp.png":      paperLamp,
		playgroundAssets + "leaf.png":      leaf,
		playgroundAssets + "bumper.png":    bumper,
		playgroundAssets + "flipper.png":   flipper,
	}
	maps.Copy(all, shmupPictures())
	return all
}

func main() {
	if err := writePictures(); err != nil {
		fmt.Fprintln(os.Stderr, "artgen:", err)
		os.Exit(1)
	}
}

func writePictures() error {
	if _, err := os.Stat("internal/artgen"); err != nil {
		return fmt.Errorf("run from the repository root: %w", err)
	}
	encoder := png.Encoder{CompressionLevel: png.BestCompression}
	for path, draw := range pictures() {
		var encoded bytes.Buffer
		if err := encoder.Encode(&encoded, draw().NRGBA); err != nil {
			return fmt.Errorf("encode %s: %w", path, err)
		}
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, encoded.Bytes(), 0o644); err != nil {
			return err
		}
	}
	return nil
}
