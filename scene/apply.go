package scene

import (
	"fmt"
	"slices"
)

// Apply gives the scene one setting, as a lesson's step would. If the setting is refused, the scene stays as it is.
// Several settings must be applied in the order of [Scene.Settings].
func (s *Scene) Apply(line Setting) error {
	at := slices.IndexFunc(settingKinds, func(kind settingKind) bool { return kind.Name == line.Key })
	if at < 0 || settingKinds[at].apply == nil {
		return fmt.Errorf("%.40q is no setting of the scene", line.Key)
	}
	tried := *s
	if err := settingKinds[at].apply(new(Step), &tried, line.Value); err != nil {
		return err
	}
	*s = tried
	return nil
}
