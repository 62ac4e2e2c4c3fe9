// Prints each argument on a line, in brackets.
for (const arg of process.argv.slice(2)) console.log(`[${arg}]`);
