import { quote, refuse } from "../check.ts";

/** What a module is found by. */
interface Named {
  readonly kind: string;
  readonly id: string;
  readonly partNumber: string;
}

/**
 * The one of `modules` with that id or part number, in any letter case. Data of their kind passes
 * through. Each driver gives its own list, so that it loads no other module's figures.
 */
export function findAmong<T extends Named>(
  action: string,
  modules: readonly T[],
  id: string | T,
): T {
  const wanted = String(id).trim().toUpperCase();
  for (const module of modules) {
    if (module.kind === (id as T)?.kind) return id as T;
    if (module.id === wanted || module.partNumber === wanted) return module;
  }
  const ids = modules.map((module) => module.id).join(", ");
  return refuse(action, `${quote((id as T)?.id ?? id)} is not one of ${ids}`);
}
