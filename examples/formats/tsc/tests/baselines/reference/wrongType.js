//// [tests/cases/compiler/wrongType.ts] ////

//// [size.ts]
export const size: number = 3;

//// [main.ts]
import { size } from "./size";
const twice: string = size * 2;


//// [main.js]
import { size } from "./size";
const twice = size * 2;
//// [size.js]
export const size = 3;
