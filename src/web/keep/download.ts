const TYPES: Record<string, string | undefined> = {
  csv: 'text/csv',
  ics: 'text/calendar',
  json: 'application/json',
};

export function download(name: string, content: BlobPart): void {
  const type = TYPES[name.slice(name.lastIndexOf('.') + 1)] ?? 'application/octet-stream';
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
