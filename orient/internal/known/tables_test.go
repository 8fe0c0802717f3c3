package known

// The tables, for the tests outside the package.
var PrintoutTable, LogTable, StatementTable = printouts, logs, statements
