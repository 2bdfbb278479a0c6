export const WIDTHS = [
  { value: 89, label: 'Single column (89 mm)' },
  { value: 120, label: '1.5 columns (120 mm)' },
  { value: 183, label: 'Double column (183 mm)' },
];

export const RESOLUTIONS = [150, 300, 600, 1200].map((value) => ({ value, label: `${value} dpi` }));

export const TEXT_SIZES = [6, 7, 8, 9, 10, 12].map((value) => ({ value, label: `${value} pt` }));

export const FORMATS = [
  { value: 'pdf', label: 'PDF' },
  { value: 'svg', label: 'SVG' },
  { value: 'png', label: 'PNG' },
] as const;

/** Shared by all figures, so that the panels of one paper come out alike. */
export const settings = $state({
  format: 'pdf' as (typeof FORMATS)[number]['value'],
  width: 89,
  height: 62,
  textSize: 7,
  dpi: 300,
});
