package shape

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/track"
)

// The formats, by their extensions.
const (
	obj = ".obj"
	stl = ".stl"
)

// startSize is how many of a file's first bytes are read to tell its format.
const startSize = 8 << 10

// signatures are tried in order, on a file's start and its size.
var signatures = []struct {
	format string
	has    func(start []byte, size int64) bool
}{
	{stl, isBinarySTL},
	{stl, isTextSTL},
	{obj, isOBJ},
}

// FormatOf returns ".obj" or ".stl" if a file's first bytes and its size are those of such a model, and otherwise "".
func FormatOf(start []byte, size int64) string {
	start = start[:min(len(start), startSize)]
	for _, signature := range signatures {
		if signature.has(start, size) {
			return signature.format
		}
	}
	return ""
}

func startAndSize(file io.ReadSeeker) (start []byte, size int64, err error) {
	_, err = file.Seek(0, io.SeekStart)
	if err != nil {
		return nil, 0, err
	}
	start, err = io.ReadAll(io.LimitReader(file, startSize))
	if err != nil {
		return nil, 0, err
	}
	size, err = file.Seek(0, io.SeekEnd)
	return start, size, err
}

// isBinarySTL goes by the size that the header's count calls for, since the format has no
// signature. A file that is padded or cut off is known by its triangles.
func isBinarySTL(start []byte, size int64) bool {
	if len(start) < stlHeader+stlRecord || hasWideBOM(start) {
		return false
	}
	count := int64(binary.LittleEndian.Uint32(start[stlHeader-4:]))
	if size == stlHeader+stlRecord*count {
		return bytes.Contains(start, []byte{0}) // gigabytes of text might have that size by chance
	}
	seen := min(count, int64(len(start)-stlHeader)/stlRecord)
	for record := range slices.Chunk(start[stlHeader:stlHeader+stlRecord*seen], stlRecord) {
		if !isTriangle(record) {
			return false
		}
	}
	return seen > 0
}

// hasWideBOM reports whether a file starts with the byte-order mark of UTF-16 or UTF-32.
func hasWideBOM(start []byte) bool {
	return slices.ContainsFunc([]string{"\xff\xfe", "\xfe\xff", "\x00\x00\xfe\xff"}, func(mark string) bool {
		return bytes.HasPrefix(start, []byte(mark))
	})
}

// isTriangle reports whether a record has a normal of length 0 or 1, and corners of a likely size.
func isTriangle(record []byte) bool {
	const (
		rounding          = 0.01 // the error in a normal that was once written as text
		nearest, furthest = 1e-9, 1e9
	)
	var squares [4]float64 // of the normal and the three corners
	for i := range 12 {
		value := float64(math.Float32frombits(binary.LittleEndian.Uint32(record[4*i:])))
		squares[i/3] += value * value
	}
	normal := squares[0] == 0 || math.Abs(squares[0]-1) < rounding
	reach := math.Sqrt(squares[1] + squares[2] + squares[3])
	return normal && reach > nearest && reach < furthest
}

func isTextSTL(start []byte, size int64) bool {
	lines := statements(start, size)
	return len(lines) > 1 && strings.HasPrefix(lines[0].keyword, "solid") && slices.ContainsFunc(lines, func(s statement) bool {
		return s.keyword == "facet" || s.keyword == "endsolid"
	})
}

var objKeywords = strings.Fields(`v vt vn vp f fo l p o g s mg mtllib usemtl maplib usemap
	cstype deg bmat step curv curv2 surf parm trim hole scrv sp end con
	bevel c_interp d_interp lod shadow_obj trace_obj ctech stech call csh`)

// isOBJ accepts only the statements of the format. That is not enough, since a log may label its rows "v" or "g".
// So a file that is seen whole needs a vertex and a face, and the start of a longer file a vertex or a material library.
func isOBJ(start []byte, size int64) bool {
	met := map[string]bool{}
	for _, s := range statements(start, size) {
		if !slices.Contains(objKeywords, s.keyword) {
			return false
		}
		if s.keyword == "v" && !isVertex(s.fields) {
			return false
		}
		met[s.keyword] = true
	}
	if size <= int64(len(start)) {
		return met["v"] && met["f"]
	}
	return met["v"] || met["mtllib"]
}

func isVertex(fields []string) bool {
	scratch := soup{counting: true}
	return scratch.addText(fields) == nil
}

// A statement is a line of a model in text.
type statement struct {
	keyword string
	fields  []string
}

// statements returns the whole lines at the start of a file, without comments. A binary file has none.
func statements(start []byte, size int64) (lines []statement) {
	text, _ := io.ReadAll(track.Decode(bytes.NewReader(start))) // a gzip's start ends in an error, after good text
	if size > int64(len(start)) {
		text = text[:bytes.LastIndexAny(text, "\r\n")+1]
	}
	text = bytes.TrimRight(text, "\x00\x1a")
	_ = eachLine(bytes.NewReader(text), func(keyword string, fields []string) error {
		lines = append(lines, statement{keyword, fields})
		return nil
	})
	return lines
}

var errNoModel = errors.New("it is no model: give an .obj or .stl file")

// Read reads a model, whose format its content tells. Where that is in doubt, as in a broken
// file, the extension of its name decides.
func Read(file io.ReadSeeker, extension string) (Loaded, error) {
	start, size, err := startAndSize(file)
	if err != nil {
		return Loaded{}, err
	}
	format := cmp.Or(FormatOf(start, size), strings.ToLower(extension))
	if format == obj || format == stl {
		return readAs(file, format)
	}
	loaded, err := readAs(file, obj) // its comments may fill the start
	if err != nil && !errors.Is(err, errTooLarge) {
		return Loaded{}, errNoModel
	}
	return loaded, err
}
