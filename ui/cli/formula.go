package cli

import (
	"fmt"

	"github.com/gimbal/gimbal/orient/formula"
	"github.com/gimbal/gimbal/orient/notation"
)

type formulaCommand struct {
	Form string `arg:"" help:"A FORM with Euler angles, such as aerospace, ros:rad or intrinsic-zxz. PLATFORM:dcm writes out D."`
	Code string `placeholder:"c|python|js|go|latex" help:"Print LaTeX, or functions that need only the language's maths library."`
}

func (c formulaCommand) Run(s *streams) error {
	f, err := c.form()
	if err != nil {
		return err
	}
	sheet, err := formula.Of(f)
	if err != nil {
		return err
	}
	text, err := c.write(sheet)
	if err != nil {
		return err
	}
	_, err = fmt.Fprint(s.out, text)
	return err
}

// form reads the FORM. What axes alone lack, here, is a sequence and not just any representation.
func (c formulaCommand) form() (notation.Form, error) {
	f, err := notation.ParseForm(c.Form)
	if err == nil {
		return f, nil
	}
	if whole, mended := notation.ParseForm(c.Form + ":intrinsic-zyx"); mended == nil {
		return f, fmt.Errorf("%s has no Euler angles: add a sequence, as in gimbal formula %v", c.Form, whole)
	}
	return f, err
}

func (c formulaCommand) write(sheet formula.Sheet) (string, error) {
	if c.Code == "" {
		return sheet.Text(), nil
	}
	language, err := formula.LanguageNamed(c.Code)
	if err != nil {
		return "", usagef("--code: %w", err)
	}
	return sheet.Code(language)
}
