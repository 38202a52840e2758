import { path, ApiError } from './api.js';
import { byId, row, rows, tag } from './page.js';
import { fill, h, messageOf, onSubmit } from './shared/dom.js';

/** @typedef {{file: string, line: number, message: string, remedy: string}} Finding */

/**
 * @param {import('./api.js').Api} api
 * @param {(skillId: string) => Promise<void>} published
 */
export function offerUpload(api, published) {
  const [file, id, endpoint] = ['file', 'id', 'endpoint'].map((name) => byId(`upload-${name}`, HTMLInputElement));
  const result = byId('upload-result');
  const send = byId('upload-send', HTMLButtonElement);

  byId('open-upload').addEventListener('click', () => {
    fill(result);
    byId('upload', HTMLDialogElement).showModal();
  });
  file.addEventListener('change', () => {
    id.value ||= file.files?.[0]?.name.match(/^([\w.-]+)\.zip$/i)?.[1] ?? '';
  });
  onSubmit(byId('upload-form', HTMLFormElement), async () => {
    const upload = file.files?.[0];
    const query = new URLSearchParams({ locale: upload?.name.match(/^([a-z]{2}(-[A-Z]{2})?)\.json$/)?.[1] ?? 'en-US' });
    if (endpoint.value) query.set('endpoint', endpoint.value);
    send.disabled = true;
    fill(result, h('p', { class: 'hint' }, 'Checking the package and training its models…'));
    try {
      const { skillId, version, warnings, clientSecret } = await api.send(
        'PUT',
        path`skills/${id.value.trim()}?` + query,
        upload,
      );
      fill(
        result,
        h('p', {}, h('strong', {}, `${skillId} is live as version ${version}.`)),
        clientSecret && [
          h('p', { class: 'hint' }, 'Its client secret, shown only this once:'),
          h('pre', {}, clientSecret),
        ],
        findings([], warnings),
      );
      await published(skillId);
    } catch (error) {
      const { errors = [], warnings = [] } = (error instanceof ApiError && error.body) || {};
      fill(
        result,
        h(
          'p',
          { class: 'problem' },
          errors.length > 0 ? 'The package has errors. Nothing was changed.' : messageOf(error),
        ),
        errors.length > 0 && findings(errors, warnings),
      );
    } finally {
      send.disabled = false;
    }
  });
}

/**
 * @param {Finding[]} errors
 * @param {Finding[]} warnings
 */
function findings(errors, warnings) {
  /** @type {(finding: Finding, label: HTMLElement) => HTMLElement} */
  const line = ({ file, line: number, message, remedy }, label) =>
    row(`${message} ${remedy}`, number > 0 ? `${file}:${number}` : file, label);
  return rows(
    [
      ...errors.map((each) => line(each, tag('error', 'bad'))),
      ...warnings.map((each) => line(each, tag('warning', 'warn'))),
    ],
    'No findings.',
  );
}
