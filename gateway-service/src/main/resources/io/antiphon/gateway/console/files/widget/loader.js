// A classic script, because only such a one can see its own tag.
{
  const tag = /** @type {HTMLScriptElement} */ (document.currentScript);
  import(new URL('console/widget/widget.js', tag.src).href).then(({ mount }) => mount(tag));
}
