import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { type PlotSpec, plot } from "./plot";

/** One series over time, with the same figures as a table. A lone figure is just said. */
export function Chart(props: PlotSpec & { title: string }): JSX.Element {
  const { title, labels, values, unit } = props;
  const first = values.findIndex((value) => value !== null);
  return values.filter((value) => value !== null).length === 1 ? (
    <p>
      {title}: <strong>{`${values[first]}${unit}`}</strong> ({labels[first]}).{" "}
      <span class="hint">A chart starts with the next figure.</span>
    </p>
  ) : (
    <Plotted {...props} />
  );
}

function Plotted(props: PlotSpec & { title: string }): JSX.Element {
  const { title, labels, values, unit } = props;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = box.current;
    if (!element) {
      return undefined;
    }
    let chart = plot(element, props);
    const redraw = (): void => {
      chart.destroy();
      chart = plot(element, props);
    };
    const dark = matchMedia("(prefers-color-scheme: dark)");
    dark.addEventListener("change", redraw);
    addEventListener("resize", redraw);
    return () => {
      dark.removeEventListener("change", redraw);
      removeEventListener("resize", redraw);
      chart.destroy();
    };
  }, [values, labels.join()]);
  const rows = values.flatMap((value, place) =>
    value === null ? [] : [{ place, label: labels[place], text: `${value}${unit}` }],
  );
  const spoken = rows
    .filter((_, row) => row === 0 || row === rows.length - 1)
    .map(({ label, text }) => `${text} on ${label}`);
  return (
    <div>
      <div class="chart" ref={box} role="img" aria-label={`${title}: ${spoken.join(", to ")}`} />
      <details class="figures">
        <summary>As a table</summary>
        <table>
          <thead>
            <tr>
              <th scope="col">Date</th>
              <th scope="col">{title}</th>
            </tr>
          </thead>
          <tbody>
            {rows.reverse().map(({ place, label, text }) => (
              <tr key={place}>
                <th scope="row">{label}</th>
                <td>{text}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </div>
  );
}
