// @Filename: greeting.ts
//// const /*name*/greeting: string = [|"hello"|];
