//// [cases/markers.ts] ////

//// [greeting.ts]
const greeting: string = "hello";

//// [greeting.js]
const greeting = "hello";
