package formula

import (
	"embed"
	"fmt"
	"slices"
	"strings"
	"sync"
	"text/template"

	"github.com/gimbal/gimbal/orient/notation"
)

// A Language is one that [Sheet.Code] writes.
type Language struct {
	Name  string // on the command line, and of its template
	Title string // for people

	aliases                  []string
	atan2, hypot, pi, degree string
	helpers                  [4]string
}

var (
	snakeCase = [4]string{"half_sum", "half_diff", "sum_size", "diff_size"}
	camelCase = [4]string{"halfSum", "halfDiff", "sumSize", "diffSize"}
)

var languages = []Language{
	{"c", "C", []string{"c++", "cpp"}, "atan2", "hypot", "HALF_TURN", "DEGREE", snakeCase},
	{"python", "Python", []string{"py"}, "math.atan2", "math.hypot", "math.pi", "DEGREE", snakeCase},
	{"js", "JavaScript", []string{"javascript"}, "Math.atan2", "Math.hypot", "Math.PI", "DEGREE", camelCase},
	{"go", "Go", []string{"golang"}, "math.Atan2", "math.Hypot", "math.Pi", "degree", camelCase},
	{Name: "latex", Title: "LaTeX", aliases: []string{"tex"}},
}

// Languages returns those that [Sheet.Code] writes.
func Languages() []Language { return slices.Clone(languages) }

// LanguageNamed finds a language by its name in any letter case.
func LanguageNamed(name string) (Language, error) {
	var names []string
	for _, l := range languages {
		if lower := strings.ToLower(name); l.Name == lower || slices.Contains(l.aliases, lower) {
			return l, nil
		}
		names = append(names, l.Name)
	}
	return Language{}, fmt.Errorf("there are no formulas in %.40q: the languages are %s", name, strings.Join(names, ", "))
}

//go:embed templates
var templateFiles embed.FS

var templates = sync.OnceValue(func() *template.Template {
	functions := template.FuncMap{"join": strings.Join, "wrap": wrap}
	return template.Must(template.New("").Funcs(functions).ParseFS(templateFiles, "templates/*.tmpl"))
})

// Code returns the sheet in one of the [Languages]: LaTeX, or source that needs only the language's maths library.
func (s Sheet) Code(l Language) (string, error) {
	if l.Name == "latex" {
		return s.latex(), nil
	}
	var text strings.Builder
	err := templates().ExecuteTemplate(&text, l.Name+".tmpl", s.source(l))
	return text.String(), err
}

// command says how the sheet can be made again.
func (s Sheet) command(language string) string {
	return "From: gimbal formula " + quoted(s.asked) + " --code " + language
}

func quoted(f notation.Form) string {
	if strings.Contains(f.String(), "(") {
		return `"` + f.String() + `"`
	}
	return f.String()
}
