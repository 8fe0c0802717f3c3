// Write writes the icon into a folder, as gimbal.png for Linux and gimbal.icns for macOS.
package main

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"os"
	"path/filepath"

	"github.com/gimbal/gimbal/ui/internal/export/icon"
)

// entries are the pictures of an ICNS file that may be PNGs, by type.
var entries = []struct {
	kind string
	side int
}{
	{"ic11", 32},
	{"ic12", 64},
	{"ic07", 128},
	{"ic08", 256},
	{"ic13", 256},
	{"ic09", 512},
	{"ic14", 512},
	{"ic10", 1024},
}

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: write FOLDER")
		os.Exit(2)
	}
	err := write(os.Args[1])
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func write(folder string) error {
	err := os.WriteFile(filepath.Join(folder, "gimbal.png"), encode(icon.Draw(256)), 0o666)
	if err != nil {
		return err
	}
	var pictures []byte
	for _, entry := range entries {
		pictures = append(pictures, block(entry.kind, encode(withMargin(entry.side)))...)
	}
	return os.WriteFile(filepath.Join(folder, "gimbal.icns"), block("icns", pictures), 0o666)
}

// withMargin leaves the clear border that the other icons in the Dock have.
func withMargin(side int) image.Image {
	picture := image.NewRGBA(image.Rect(0, 0, side, side))
	inner := picture.Rect.Inset(side / 10)
	draw.Draw(picture, inner, icon.Draw(inner.Dx()), image.Point{}, draw.Src)
	return picture
}

func encode(picture image.Image) []byte {
	var data bytes.Buffer
	_ = png.Encode(&data, picture) // memory does not fail
	return data.Bytes()
}

// block puts a type and a length before some data. An ICNS file is one block that holds the others.
func block(kind string, data []byte) []byte {
	const headerSize = 8
	header := binary.BigEndian.AppendUint32([]byte(kind), uint32(headerSize+len(data)))
	return append(header, data...)
}
