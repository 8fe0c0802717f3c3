package link

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/gimbal/gimbal/orient"
	"github.com/gimbal/gimbal/orient/notation"
	"github.com/gimbal/gimbal/scene"
)

// instruments are the names that lesson files give them, in the order of their values.
var instruments = []string{"none", "steps", "formula", "vectors", "poses", "rates", "quaternion", "three"}

var lastCard = strconv.Itoa(scene.Cards)

// ToScene returns the link to a scene's pose, card, model and instrument. The angles are kept to a
// millionth of a degree. A model from a file is left out.
func ToScene(s scene.Scene) Link {
	angles := s.Angles()
	var values []string
	for _, angle := range angles.Values {
		values = append(values, strconv.FormatFloat(math.Round(angle.Degrees()*1e6)/1e6+0, 'f', -1, 64)) // −0 + 0 is 0
	}
	l := Link{From: notation.ValueOf(angles, orient.Degree).Form.String(), Values: strings.Join(values, ",")}
	if s.Active() == scene.Cards-1 && slices.Contains([]orient.Convention{orient.Aerospace, orient.Android, orient.Windows8}, angles.Convention) {
		l.Card = lastCard // the form alone would go to its own card
	}
	if !s.Model.Loaded() {
		l.Model = s.Model.Name()
	}
	if s.Instrument() != scene.Numbers {
		l.Instrument = instruments[s.Instrument()]
	}
	return l
}

// A setting is what a link says of a scene.
type setting struct {
	value      notation.Value
	instrument scene.Instrument
}

func (l Link) read() (s setting, err error) {
	s.instrument = scene.Instrument(slices.Index(instruments, cmp.Or(l.Instrument, instruments[0])))
	switch {
	case s.instrument < 0:
		return s, unknownName("instrument", l.Instrument, instruments)
	case l.Model != "" && !slices.Contains(scene.ModelNames(), l.Model):
		return s, unknownName("model", l.Model, scene.ModelNames())
	case l.Card != "" && l.Card != lastCard:
		return s, fmt.Errorf("its card can only be %s: from chooses the others", lastCard)
	}
	s.value, err = l.value()
	return s, err
}

func unknownName(what, name string, names []string) error {
	return fmt.Errorf("there is no %s %.40q: did you mean %s?", what, name, notation.Nearest(name, names))
}

func (l Link) value() (notation.Value, error) {
	opening := scene.New()
	form, err := notation.ParseForm(cmp.Or(l.From, "aerospace"))
	if err != nil {
		return notation.Value{}, err
	}
	form = form.Against(opening.Form())
	if l.Values == "" {
		return form.Of(opening.Pose())
	}
	numbers := strings.Split(l.Values, ",")
	for _, number := range numbers {
		if _, err := strconv.ParseFloat(number, 64); err != nil {
			return notation.Value{}, fmt.Errorf("%.40q is no number", number)
		}
	}
	if len(numbers) != form.Len() {
		return notation.Value{}, fmt.Errorf("%v takes %d values, not %d", form, form.Len(), len(numbers))
	}
	return notation.Read(strings.Join(numbers, " "), form)
}

// Set gives a scene what the link names, and returns any notes on reading its values. The link must come from [Parse] or
// [ToScene].
func (l Link) Set(s *scene.Scene) (notes []string, advice []notation.Advice) {
	setting, _ := l.read() // it has been checked
	s.SetInstrument(scene.Numbers)
	s.Activate(0) // whose axes a form takes if it has none
	s.SetValue(setting.value)
	if angles := s.Angles(); l.Card != "" {
		s.SetLastCard(angles.Convention)
		s.SetAngles(s.Active(), angles.Values)
	}
	if model, named := scene.ModelNamed(l.Model); named {
		s.Model = model
	}
	s.SetInstrument(setting.instrument)
	return setting.value.Notes, setting.value.Advice
}
