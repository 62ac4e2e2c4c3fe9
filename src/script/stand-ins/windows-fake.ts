// A fake for Windows. `CreateProcess` looks only for .exe files, so with a batch file most callers would run the real
// program. This writes one for x64, in the PE format, that does no more than this C:
//
//   line = GetCommandLineW();
//   if (!WriteFile(CreateFileW(record, FILE_APPEND_DATA, …), line, 2 * lstrlenW(line) + 2, …)) {
//     DeleteFileW(marker);
//     ExitProcess(126);
//   }
//   WriteFile(GetStdHandle(STD_OUTPUT_HANDLE), stdout, …);
//   WriteFile(GetStdHandle(STD_ERROR_HANDLE), stderr, …);
//   ExitProcess(status);

const IMPORTS = [
  'CreateFileW',
  'DeleteFileW',
  'ExitProcess',
  'GetCommandLineW',
  'GetStdHandle',
  'WriteFile',
  'lstrlenW',
] as const;
const [PAGE, SECTOR] = [0x1000, 0x200];
/** Where the two sections are in memory, from the image's base. */
const [CODE, DATA] = [PAGE, 2 * PAGE];
/** The data starts with these: the table that the loader fills, its original, and the one DLL's entry. */
const TABLE_SIZE = 8 * (IMPORTS.length + 1);
const DIRECTORY = { at: 2 * TABLE_SIZE, size: 40 };

/** Bytes in hex, and then perhaps a 32-bit value, or an address, which is stored as a distance. */
type Instruction = [bytes: string, operand?: number | { address: number }];

/**
 * Each call appends its command line, in UTF-16 and ended by a NUL, to the file `record` in a single write.
 * A call that cannot do so removes the file `marker`.
 */
export function windowsFake(
  { record, marker }: { record: string; marker: string },
  status: number,
  stdout: Buffer,
  stderr: Buffer,
): Buffer {
  const tables = Buffer.alloc(DIRECTORY.at + DIRECTORY.size);
  const data: Buffer[] = [tables];
  const place = (bytes: Buffer): number => {
    const address = data.reduce((sum, { length }) => sum + length, DATA);
    data.push(padded(bytes, 2));
    return address;
  };
  for (const [index, name] of IMPORTS.entries()) {
    const address = place(Buffer.from(`\0\0${name}\0`));
    for (const table of [0, TABLE_SIZE]) tables.writeUInt32LE(address, table + 8 * index);
  }
  tables.writeUInt32LE(DATA + TABLE_SIZE, DIRECTORY.at);
  tables.writeUInt32LE(place(Buffer.from('KERNEL32.dll\0')), DIRECTORY.at + 12);
  tables.writeUInt32LE(DATA, DIRECTORY.at + 16);

  const print = (handle: number, bytes: Buffer): Instruction[] => [
    ['b9', handle], // mov ecx, handle
    call('GetStdHandle'),
    ['488d15', { address: place(bytes) }], // lea rdx, bytes
    ['41b8', bytes.length], // mov r8d, length
    ...WRITE,
  ];
  const code = assemble([
    ['4883ec48'], // sub rsp, 0x48
    call('GetCommandLineW'),
    ['4889c6'], // mov rsi, rax
    ['4889c1'], // mov rcx, rax
    call('lstrlenW'),
    ['8d7c0002'], // lea edi, [2 * rax + 2]
    ['488d0d', { address: place(Buffer.from(`${record}\0`, 'utf16le')) }], // lea rcx, record
    ['ba', 4], // mov edx, FILE_APPEND_DATA
    ['41b8', 7], // mov r8d, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE
    ['4531c9'], // xor r9d, r9d
    ['48c7442420', 3], // mov [rsp + 0x20], OPEN_EXISTING
    ['48c7442428', 0], // mov [rsp + 0x28], 0
    ['48c7442430', 0], // mov [rsp + 0x30], 0
    call('CreateFileW'),
    ['4889f2'], // mov rdx, rsi
    ['4189f8'], // mov r8d, edi
    ...WRITE,
    ['85c0'], // test eax, eax
    ['7518'], // jnz past the exit
    ['488d0d', { address: place(Buffer.from(`${marker}\0`, 'utf16le')) }], // lea rcx, marker
    call('DeleteFileW'),
    ...exit(126),
    ...(stdout.length > 0 ? print(-11, stdout) : []),
    ...(stderr.length > 0 ? print(-12, stderr) : []),
    ...exit(status),
  ]);
  return image(code, padded(Buffer.concat(data), SECTOR));
}

function call(name: (typeof IMPORTS)[number]): Instruction {
  return ['ff15', { address: DATA + 8 * IMPORTS.indexOf(name) }];
}

function exit(status: number): Instruction[] {
  return [['b9', status], call('ExitProcess')]; // mov ecx, status
}

/** Writes r8d bytes at rdx to the handle in rax. */
const WRITE: Instruction[] = [
  ['4889c1'], // mov rcx, rax
  ['4c8d4c2438'], // lea r9, [rsp + 0x38]
  ['48c7442420', 0], // mov [rsp + 0x20], 0
  call('WriteFile'),
];

function assemble(instructions: Instruction[]): Buffer {
  const code = Buffer.alloc(SECTOR);
  let at = 0;
  for (const [bytes, operand] of instructions) {
    at += code.write(bytes, at, 'hex');
    if (operand === undefined) continue;
    at = code.writeInt32LE(typeof operand === 'number' ? operand : operand.address - (CODE + at + 4), at);
  }
  return code;
}

/** The fields have the names of Microsoft's "PE Format". Those that are left out are 0. */
function image(code: Buffer, data: Buffer): Buffer {
  const head = Buffer.alloc(SECTOR);
  const [coff, optional, sections] = [0x44, 0x58, 0x148];
  head.write('MZ');
  head.writeUInt32LE(coff - 4, 0x3c);
  head.write('PE', coff - 4);
  const fields: [at: number, size: number, value: number][] = [
    [coff, 2, 0x8664], // Machine
    [coff + 2, 2, 2], // NumberOfSections
    [coff + 16, 2, sections - optional], // SizeOfOptionalHeader
    [coff + 18, 2, 0x23], // Characteristics: executable, without relocations, large address aware
    [optional, 2, 0x20b], // Magic
    [optional + 4, 4, code.length], // SizeOfCode
    [optional + 8, 4, data.length], // SizeOfInitializedData
    [optional + 16, 4, CODE], // AddressOfEntryPoint
    [optional + 20, 4, CODE], // BaseOfCode
    [optional + 24, 6, 0x140000000], // ImageBase
    [optional + 32, 4, PAGE], // SectionAlignment
    [optional + 36, 4, SECTOR], // FileAlignment
    [optional + 40, 2, 6], // MajorOperatingSystemVersion
    [optional + 48, 2, 6], // MajorSubsystemVersion
    [optional + 56, 4, DATA + Math.ceil(data.length / PAGE) * PAGE], // SizeOfImage
    [optional + 60, 4, head.length], // SizeOfHeaders
    [optional + 68, 2, 3], // Subsystem: console
    [optional + 70, 2, 0x8100], // DllCharacteristics: NX compatible, terminal server aware
    [optional + 72, 4, 0x100000], // SizeOfStackReserve
    [optional + 80, 4, PAGE], // SizeOfStackCommit
    [optional + 88, 4, 0x100000], // SizeOfHeapReserve
    [optional + 96, 4, PAGE], // SizeOfHeapCommit
    [optional + 108, 4, 16], // NumberOfRvaAndSizes
    [optional + 120, 4, DATA + DIRECTORY.at], // Import Table
    [optional + 124, 4, DIRECTORY.size],
    [optional + 208, 4, DATA], // IAT
    [optional + 212, 4, TABLE_SIZE],
  ];
  for (const [at, size, value] of fields) head.writeUIntLE(value, at, size);
  const addSection = (at: number, name: string, values: number[], characteristics: number): void => {
    head.write(name, at);
    // VirtualSize, VirtualAddress, SizeOfRawData and PointerToRawData.
    for (const [index, value] of values.entries()) head.writeUInt32LE(value, at + 8 + 4 * index);
    head.writeUInt32LE(characteristics, at + 36);
  };
  addSection(sections, '.text', [code.length, CODE, code.length, head.length], 0x60000020);
  addSection(sections + 40, '.data', [data.length, DATA, data.length, head.length + code.length], 0xc0000040);
  return Buffer.concat([head, code, data]);
}

function padded(bytes: Buffer, unit: number): Buffer {
  return Buffer.concat([bytes], Math.ceil(bytes.length / unit) * unit);
}

/** The arguments in a command line, without the program, as Microsoft's C runtime splits them. */
export function argumentsIn(commandLine: string): string[] {
  const rest = commandLine.replace(/^(?:"[^"]*"?|[^ \t"])*/, '');
  const args: string[] = [];
  let word: string | undefined;
  let isQuoted = false;
  for (let at = 0; at < rest.length;) {
    if (!isQuoted && ' \t'.includes(rest.charAt(at))) {
      if (word !== undefined) args.push(word);
      word = undefined;
      at++;
      continue;
    }
    let slashes = 0;
    while (rest[at + slashes] === '\\') slashes++;
    word ??= '';
    if (rest[at + slashes] !== '"') {
      word += rest.slice(at, (at += slashes || 1));
      continue;
    }
    word += '\\'.repeat(slashes >> 1);
    at += slashes + 1;
    if (slashes % 2 === 1) word += '"';
    else if (isQuoted && rest[at] === '"') word += rest.charAt(at++);
    else isQuoted = !isQuoted;
  }
  return word === undefined ? args : [...args, word];
}
