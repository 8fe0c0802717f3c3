// Package dom is the little that the host and the window both need of a browser's JavaScript.
//
// A browser gives Go one thread. A listener must not wait for the browser, and the page stands
// still until every goroutine waits; so long work calls [Yield].
package dom
