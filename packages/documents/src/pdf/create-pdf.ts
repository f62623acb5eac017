import { joinBytes } from '../byte-buffer.ts';
import { type Fonts, loadFonts } from './fonts.ts';

export const POINTS_PER_MM: number = 72 / 25.4;

export interface PdfOptions {
  readonly title: string;
  /** The language of the text, such as `bg`. */
  readonly language?: string | undefined;
  readonly fonts?: Fonts | undefined;
  /** Asks the viewer to print at 100%, and not to fit the page to the paper. */
  readonly actualSize?: boolean;
}

/**
 * A PDF that is written as it is drawn. In a generator, `yield pdf.take()` after each page: nothing
 * more is drawn until the reader asks, so one page is held at a time.
 */
export interface Pdf {
  /** Has no page yet. Its fonts are named `regular`, which is set, and `bold`. */
  readonly document: PDFKit.PDFDocument;
  /** The bytes written since the last call. A page is written when the next one is added. */
  take(): Uint8Array;
  /** Closes the document, and gives the rest of its bytes. */
  end(): Uint8Array;
}

interface Catalogued {
  readonly _root: { readonly data: Record<string, unknown> };
}

export async function createPdf(options: PdfOptions): Promise<Pdf> {
  const [{ default: PdfKit }, fonts] = await Promise.all([
    import('pdfkit'),
    loadFonts(options.fonts),
  ]);
  const pieces: Uint8Array[] = [];
  // pdfkit's stream differs between Node and browsers, but both write through `push`, at once.
  class Collected extends PdfKit {
    override push(piece: Uint8Array | null): boolean {
      if (piece) pieces.push(piece);
      return true;
    }
  }
  const document = new Collected({
    autoFirstPage: false,
    pdfVersion: '1.7',
    // The empty name keeps pdfkit from loading Helvetica, which a browser bundle lacks.
    font: '',
    lang: options.language,
    info: { Title: options.title, Creator: 'Signatura' },
  });
  document.registerFont('regular', fonts.regular).registerFont('bold', fonts.bold).font('regular');
  if (options.actualSize) {
    // pdfkit has no option for this preference.
    const { data } = (document as unknown as Catalogued)._root;
    data.ViewerPreferences = document.ref({ PrintScaling: 'None' });
  }
  const take = (): Uint8Array => joinBytes(pieces.splice(0));
  return {
    document,
    take,
    end(): Uint8Array {
      document.end();
      return take();
    },
  };
}
