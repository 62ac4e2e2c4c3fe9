// The change that accepts new output, with its exact bytes.
import { toBytes } from '../../util/bytes.js';
import { joinedPatch } from '../patch.js';
import { textWriter } from '../writer.js';

export const write = textWriter((results) => toBytes(joinedPatch(results)));
