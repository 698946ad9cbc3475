// What kind of file it is, by its first bytes.
import { encodingOf } from '../../../scenario/json.ts';

/** So many bytes tell the format. */
export const HEAD_BYTES = 4096 + 8;

export type Format = 'npy' | 'pickle' | 'zip' | 'hdf5';
/** `refusal` is a whole message, for a binary file that is not read. */
export type Verdict = { readonly format: Format } | { readonly refusal: string };

const MAGIC: readonly [Format, start: string, name: string][] = [
  ['npy', '\x93NUMPY', 'NumPy file'],
  ['hdf5', '\x89HDF\r\n\x1a\n', 'HDF5 file'],
  ['zip', 'PK\x03\x04', 'workbook or zip archive'],
  ['zip', 'PK\x05\x06', 'zip archive'],
];
/** HDF5 may come after a block of its writer's own, of one of these sizes. */
const USER_BLOCKS = [512, 1024, 2048, 4096];

const READABLE = 'Tracks are read from tables in text, .xlsx, .npy, .npz and HDF5.';
export const NO_TRACKS = `and holds no tracks. ${READABLE}`;
const VIDEO = 'A tracker makes them from a video, such as idtracker.ai, TRex or SLEAP.';
const AS_CSV = 'Save its table as CSV.';
const UNPACK = 'Unpack it first.';

/* oxlint-disable no-control-regex -- these are bytes */
/** What people drop on the page that has no data in it. */
const MEDIA: readonly [start: RegExp, name: string][] = [
  [/^\x89PNG/, 'a PNG picture'],
  [/^\xff\xd8\xff/, 'a JPEG picture'],
  [/^GIF8[79]a/, 'a GIF picture'],
  [/^(II\*\0|MM\0\*)/, 'a TIFF picture'],
  [/^BM.{4}\0{4}/s, 'a BMP picture'],
  [/^RIFF.{4}WEBP/s, 'a WebP picture'],
  [/^\0.{3}ftyp(hei[cx]|mif1|avif)/s, 'a HEIF or AVIF picture'],
  [/^(\0\0\0\x0c(jP  |JXL )|\xff\x0a)/, 'a JPEG 2000 or JPEG XL picture'],
  [/^8BPS\0/, 'a Photoshop picture'],
  [/^(\xef\xbb\xbf)?\s*(<[?!][^<]*)*<svg[\s>]/, 'an SVG picture'],
  [/^%!PS/, 'a PostScript document'],
  [/^(RIFF.{4}WAVE|ID3[\x02-\x04]\0|fLaC[\0\x80]|\0.{3}ftypM4A )/s, 'a sound recording'],
  [/^OggS\0/, 'an Ogg sound or video'],
  [/^FLV\x01/, 'a Flash video'],
  [/^%PDF-\d/, 'a PDF document'],
  [/^\0.{3}(ftyp|moov|mdat|wide)/s, 'an MP4 or QuickTime video'],
  [/^RIFF.{4}AVI /s, 'an AVI video'],
  [/^\x1a\x45\xdf\xa3/, 'a Matroska or WebM video'],
  [/^\0\0\x01[\xb3\xba]/, 'an MPEG video'],
  [/^\x30\x26\xb2\x75/, 'a Windows Media video'],
];
const OTHERS: readonly [start: RegExp, what: string][] = [
  [
    /^\xd0\xcf\x11\xe0/,
    'an old Office file, such as an .xls workbook, or a workbook with a password. Save it as .xlsx with no password, or as CSV.',
  ],
  [/^MATLAB \d\.\d MAT-file/, 'a MATLAB .mat file. Save its tracks as CSV, with writetable.'],
  [/^SQLite format 3\0/, `an SQLite database. ${AS_CSV}`],
  [/^PAR1\x15/, `a Parquet file. ${AS_CSV}`],
  [/^ARROW1\0/, `a Feather or Arrow file. ${AS_CSV}`],
  [/^(RD[XA]\d\n)?X\n\0\0\0/, `a file of R’s own. ${AS_CSV}`],
  [/^\x1f\x8b/, `packed with gzip. ${UNPACK}`],
  [/^BZh\d1AY&SY/, `packed with bzip2. ${UNPACK}`],
  [/^\xfd7zXZ/, `packed with xz. ${UNPACK}`],
  [/^\x28\xb5\x2f\xfd/, `packed with Zstandard. ${UNPACK}`],
  [/^7z\xbc\xaf/, `a 7-Zip archive. ${UNPACK}`],
  [/^Rar!\x1a/, `a RAR archive. ${UNPACK}`],
  [/^.{257}ustar(\0| {2}\0)/s, `a tar archive. ${UNPACK}`],
];
const PICKLE = /^\x80[\x02-\x05]/;
/** Control characters, but for those that lay text out or end it. */
const CONTROL = /[\0-\x08\x0e-\x19\x1c-\x1f]/g;
/* oxlint-enable no-control-regex */

/** Text may have a stray control character, and random bytes have one in ten. */
function isBinary(head: Uint8Array): boolean {
  // A crash can leave zeros after the last line of a text.
  const end = head.findLastIndex((byte) => byte !== 0) + 1;
  const text = new TextDecoder(encodingOf(head)).decode(head.subarray(0, end + (end % 2))).replace(/\0$/, '');
  return (end === 0 && head.length > 0) || (text.match(CONTROL)?.length ?? 0) > text.length / 50;
}

const startOf = (head: Uint8Array): string => String.fromCharCode(...head.subarray(0, HEAD_BYTES));

/** What a picture, a video, a sound or a document is, as in "a PNG picture". It gives nothing for other files. */
export function mediaName(head: Uint8Array): string | undefined {
  const start = startOf(head);
  return MEDIA.find(([pattern]) => pattern.test(start))?.[1];
}

/** It gives nothing for text that may be a table. */
export function identify(head: Uint8Array): Verdict | undefined {
  const start = startOf(head);
  for (const [format, magic, name] of MAGIC) {
    if (start.startsWith(magic)) return { format };
    if (start.length > 2 && magic.startsWith(start))
      return { refusal: `it is a cut ${name}: it ends after ${start.length} bytes.` };
  }
  if (PICKLE.test(start)) return { format: 'pickle' };
  const media = mediaName(head);
  if (media) return { refusal: `it is ${media}, ${NO_TRACKS}${media.endsWith('video') ? ` ${VIDEO}` : ''}` };
  const [, what] = OTHERS.find(([pattern]) => pattern.test(start)) ?? [];
  if (what) return { refusal: `it is ${what}` };
  if (USER_BLOCKS.some((at) => start.startsWith(MAGIC[1][1], at))) return { format: 'hdf5' };
  if (!isBinary(head)) return undefined;
  return {
    refusal: `it is a binary file of an unknown kind, or its start is damaged. ${READABLE}`,
  };
}
