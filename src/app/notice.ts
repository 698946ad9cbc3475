// The page's messages. They are plain HTML, because they must work when nothing else does.

const notice = document.querySelector<HTMLElement>('#notice')!;

export interface Remedy {
  readonly label: string;
  readonly act: () => void;
}

export function showNotice(title: string, text: string, remedy?: Remedy): void {
  notice.querySelector('h1')!.textContent = title;
  notice.querySelector('p')!.textContent = text;
  const button = notice.querySelector('button')!;
  button.hidden = !remedy;
  button.textContent = remedy?.label ?? '';
  notice.role = 'alert';
  notice.hidden = false;
  act = remedy?.act;
}

export function hideNotice(): void {
  notice.hidden = true;
}

let act: Remedy['act'] | undefined;
notice.querySelector('button')!.addEventListener('click', () => act?.());
