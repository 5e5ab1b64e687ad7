/** Opens a row's working, which waits in a template so that it is neither filtered nor sorted. */
function toggle(button: HTMLButtonElement): void {
  const row = button.closest('tr');
  const template = row?.querySelector('template');
  if (!row || !template) return;

  const isOpen = button.getAttribute('aria-expanded') === 'true';
  button.setAttribute('aria-expanded', String(!isOpen));
  if (isOpen) {
    row.nextElementSibling?.remove();
    return;
  }
  const working = document.createElement('tr');
  const cell = working.insertCell();
  cell.colSpan = row.cells.length;
  cell.append(template.content.cloneNode(true));
  row.after(working);
}

export function closeWorkings(root: Element): void {
  for (const button of root.querySelectorAll<HTMLButtonElement>('button[aria-expanded="true"]')) toggle(button);
}

export function enableWorkings(root: Element): void {
  for (const button of root.querySelectorAll<HTMLButtonElement>('button[aria-expanded]')) {
    button.addEventListener('click', () => {
      toggle(button);
    });
  }
}
