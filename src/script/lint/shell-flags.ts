// The flags of a shell's commands, which the built-in commands of the same names take for operands.

interface Habit {
  flag: RegExp;
  /** What the command takes the flag for, and what to do about it. */
  advice: string;
}

const HABITS = new Map<string, Habit>(
  Object.entries({
    mkdir: {
      flag: /^-(?:[pv]+|p?m\d*|-|-parents|-verbose|-mode=.*)$/,
      advice: 'a folder to make: leave it out, since mkdir makes missing parents anyway',
    },
    rm: {
      flag: /^-(?:[rRfvdi]+|-|-recursive|-force|-verbose)$/,
      advice: 'a file to remove: leave it out, since rm removes folders and ignores missing files anyway',
    },
    cp: {
      flag: /^-(?:[rRapfvnLP]+|-|-recursive|-archive|-force)$/,
      advice: 'a file to copy: leave it out, or use exec cp',
    },
    cat: { flag: /^-(?:[nAvetsb]+|-)$/, advice: 'a file to print: use exec cat' },
    exists: { flag: /^-[edfsxrwLh]$/, advice: 'a file to look for: leave it out, or use exec test' },
    echo: { flag: /^-[neE]+$/, advice: 'text to print: use exec printf' },
    env: {
      flag: /^-/,
      advice: 'a variable: use exec env to run a program, and quote a value that has spaces',
    },
  }),
);

/** This says what the built-in `command` does with `word`, if a shell's command would take it for a flag there. */
export function flagAdvice(
  command: string,
  word: string,
  { isFirst, isLast }: { isFirst: boolean; isLast: boolean },
): string | undefined {
  const habit = HABITS.get(command);
  if (!habit?.flag.test(word)) return undefined;
  // A test of odd names may make or look for one such file, or copy to it.
  const isOperand =
    command === 'echo' ? !isFirst || isLast : command !== 'env' && isLast && (isFirst || command === 'cp');
  return isOperand ? undefined : `${command} has no flag ${word}, and takes it for ${habit.advice}`;
}
