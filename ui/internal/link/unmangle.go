package link

import (
	"net/url"
	"strings"
)

// unmangle undoes what mail and chat programs do to a link: they escape all of it again, write its & as
// HTML does, or take in the end of the sentence around it. No link that Gimbal writes is changed.
func unmangle(fragment string) string {
	if !strings.Contains(fragment, "=") {
		if plain, err := url.PathUnescape(fragment); err == nil {
			fragment = plain
		}
	}
	fragment = strings.ReplaceAll(fragment, "&amp;", "&")
	for {
		fragment = strings.TrimRight(fragment, `.,;:!?>]'"`)
		inBrackets := strings.HasSuffix(fragment, ")") && strings.Count(fragment, ")") > strings.Count(fragment, "(")
		if !inBrackets {
			return fragment
		}
		fragment = strings.TrimSuffix(fragment, ")")
	}
}
