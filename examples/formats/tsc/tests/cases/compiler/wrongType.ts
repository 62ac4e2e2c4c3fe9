// @target: es2015
// @lib: es5
// @outDir: /out
// @filename: size.ts
export const size: number = 3;

// @filename: main.ts
import { size } from "./size";
const twice: string = size * 2;
