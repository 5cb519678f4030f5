// The export menu, and the PNG of an SVG.
import { h } from './dom.ts';

export type Format = 'svg' | 'png';

/** Twice the SVG's size for a sharp slide, within what a canvas can hold. */
const PNG_SCALE = 2;
const LONGEST_PNG_SIDE = 6000;

export function exportMenu(save: (format: Format, onWhite: boolean) => void): {
  element: HTMLElement;
  opener: HTMLButtonElement;
} {
  const opener = h('button', { id: 'export', type: 'button', popovertarget: 'export-menu' }, 'Export');
  const onWhite = h('input', { id: 'on-white', type: 'checkbox', checked: true });
  const items = (['svg', 'png'] as const).map((format) => {
    const item = h(
      'button',
      { id: `export-${format}`, type: 'button', autofocus: format === 'svg' },
      `Save as ${format.toUpperCase()}…`,
    );
    item.addEventListener('click', () => {
      menu.hidePopover();
      save(format, onWhite.checked);
    });
    return item;
  });
  const menu = h(
    'div',
    { id: 'export-menu', class: 'menu', popover: true },
    ...items,
    h('label', {}, onWhite, 'On white'),
  );
  menu.addEventListener('beforetoggle', () => (menu.style.top = `${opener.getBoundingClientRect().bottom + 2}px`));
  return { element: h('div', {}, opener, menu), opener };
}

/** In base 64. */
export async function pngOf(svg: string): Promise<string> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    const scale = Math.min(PNG_SCALE, LONGEST_PNG_SIDE / Math.max(image.width, image.height));
    const canvas = h('canvas', { width: Math.round(image.width * scale), height: Math.round(image.height * scale) });
    canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas.toDataURL('image/png').split(',')[1];
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
