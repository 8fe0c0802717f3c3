package notation

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/gimbal/gimbal/orient/internal/label"
	"github.com/gimbal/gimbal/orient/internal/lex"
)

// garbled refuses a mistyped number among bare ones, where dropping it would shift the rest.
func garbled(text lex.Text) error {
	if words := wordsOf(text); len(words) > 0 && !slices.ContainsFunc(words, func(w lex.Word) bool { return !w.Garbled }) {
		return fmt.Errorf("%q is not a number", words[0].Text)
	}
	return nil
}

func (r reader) incomplete(whole cluster) error {
	words := strings.Fields(whole.heading)
	found := fmt.Sprintf("found no whole orientation among %d numbers and the words %q", len(whole.numbers), strings.Join(words[:min(len(words), 8)], " "))
	if r.form.IsZero() || r.loose {
		return fmt.Errorf("%s: give three angles, a quaternion or a matrix", found)
	}
	return fmt.Errorf("%s: %v is %s", found, r.form, strings.Join(r.form.Names(), " "))
}

func wordsOf(text lex.Text) (words []lex.Word) {
	for _, run := range text.Runs {
		words = append(words, run.Words...)
	}
	return append(words, text.After...)
}

var sequencePattern = regexp.MustCompile(`^[xyz]{3}$`)

// otherOrder refuses angles whose text names an order of turns that is not the form's.
func otherOrder(text lex.Text, f Form) error {
	c, euler := f.Convention()
	var listed, product [3]string
	for i, factor := range c.Factors() {
		listed[factor.Index], product[i] = factor.Axis.String(), factor.Axis.String()
	}
	fitting := []string{strings.Join(listed[:], "")}
	if listed[1] != product[1] { // the values' order says nothing of the turns'
		fitting = []string{strings.Join(product[:], ""), product[2] + product[1] + product[0]}
	}
	words := wordsOf(text)
	for i, w := range words {
		order := strings.ToLower(w.Text)
		stated := order != "xyz" || i > 0 && label.Parse(words[i-1].Text).Has("order") // xyz alone may be a position's name
		if euler && stated && sequencePattern.MatchString(order) && !slices.Contains(fitting, order) {
			return fmt.Errorf("the text names the order %s, but %v is %s: give the numbers with a form that has that order", w.Text, f, c.Formula())
		}
	}
	return nil
}
