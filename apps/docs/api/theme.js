import { MarkdownTheme } from 'typedoc-plugin-markdown';

/** @type {(quoted: string) => string} */
const asSignature = (quoted) => `<div class="signature">\n\n${quoted.replace(/^> /, '')}\n\n</div>`;

/** A signature links to its types, so the sections that would only repeat them are left out. */
export class CompactTheme extends MarkdownTheme {
  /**
   * @override
   * @type {MarkdownTheme['getRenderContext']}
   */
  getRenderContext(page) {
    const context = super.getRenderContext(page);
    const { signatureTitle, declarationTitle, someType } = context.partials;
    context.partials = {
      ...context.partials,
      signatureTitle: (...given) => asSignature(signatureTitle(...given)),
      declarationTitle: (...given) => asSignature(declarationTitle(...given)),
      signatureReturns: () => '',
      inheritance: () => '',
      hierarchy: ({ isTarget, types }) =>
        isTarget ? '' : `Extends ${types.map((type) => someType(type)).join(', ')}.`,
    };
    return context;
  }
}
