/** The help sheet of index.html. It is not modal, so its keys can be tried while it is open. */
export class Help {
  private readonly sheet = document.querySelector<HTMLElement>('#help')!;

  constructor() {
    this.sheet.querySelector('button')!.addEventListener('click', () => this.close());
  }

  toggle(): void {
    this.sheet.hidden = !this.sheet.hidden;
  }

  close(): void {
    this.sheet.hidden = true;
  }
}
