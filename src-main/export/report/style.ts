export const STYLE = `
@page { margin: 16mm 14mm; }
html { color-scheme: light; }
body { max-width: 820px; margin: 40px auto; padding: 0 24px; background: #fff; color: #1a212b;
  font: 14px/1.55 Inter, system-ui, Arial, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 26px; line-height: 1.2; letter-spacing: -0.015em; }
h2 { margin: 32px 0 10px; padding-bottom: 4px; border-bottom: 1px solid #c5cbd4; font-size: 18px; }
h3 { margin: 18px 0 6px; font-size: 14px; }
h2, h3 { break-after: avoid; }
p { margin: 8px 0; }
.finding { font-size: 16px; font-weight: 600; margin: 12px 0 2px; break-after: avoid; }
.muted { color: #586372; font-size: 13px; margin-top: 2px; }
.notes { white-space: pre-wrap; }
.warning { padding: 6px 12px; border-left: 3px solid #c98a00; background: #fdf4df; break-inside: avoid; }
table { width: 100%; margin: 8px 0; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 12px 3px 0; border-bottom: 1px solid #e1e4e9; font-weight: 400; text-align: left; vertical-align: top; }
thead th { white-space: nowrap; }
.grid tbody th { min-width: 8em; }
thead th, .facts th { color: #586372; }
.facts th { width: 34%; }
table, figure, pre { break-inside: avoid; }
figure { display: inline-block; width: 50%; margin: 6px 0; vertical-align: top; }
figure svg { display: block; width: 98%; height: auto; }
pre { padding: 8px 12px; border-radius: 6px; background: #f0f2f5; font-size: 12px; white-space: pre-wrap; }
@media print {
  body { max-width: none; margin: 0; padding: 0; font-size: 10pt; }
  table, .muted { font-size: 9pt; }
  .finding { font-size: 11.5pt; }
  th, td { padding-block: 1.5px; }
}
`;
