// This is a classic script and not a module, because only a classic script can find its own script tag.
{
  const tag = /** @type {HTMLScriptElement} */ (document.currentScript);
  import(new URL('console/widget/widget.js', tag.src).href).then(({ mount }) => mount(tag));
}
