/** The words that Espruino's lexer never takes for a name (jslex.h). */
export const KEYWORDS: ReadonlySet<string> = new Set(
  `if else do while for break continue function return var let const this throw try catch finally
  true false null undefined new in instanceof switch case default delete typeof void debugger class
  extends super static of`.split(/\s+/),
);
