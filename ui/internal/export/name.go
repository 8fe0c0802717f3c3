package export

import (
	"regexp"
	"strings"
)

var (
	oldExtension = regexp.MustCompile(`\.[a-z]{1,6}$`)
	nameWord     = regexp.MustCompile(`[\pL\pN][\pL\pM\pN]*`)
	device       = regexp.MustCompile(`^(con|prn|aux|nul|(com|lpt)\pN)$`) // on Windows, whatever its extension
)

// FileName turns a title, or another file's name, into a name that every system accepts. If the title has no letter or
// digit, it returns the extension alone.
func FileName(title, extension string) string {
	const longest = 48
	words := nameWord.FindAllString(oldExtension.ReplaceAllString(strings.ToLower(title), ""), -1)
	letters := []rune(strings.Join(words, "-"))
	name := strings.TrimSuffix(string(letters[:min(len(letters), longest)]), "-")
	return device.ReplaceAllString(name, "$0-1") + extension
}
