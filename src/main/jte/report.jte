@import java.util.List
@param Html html
!{Html.Script script = Html.script();}
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${script.digest()}'">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="icon" href="data:,">
  <title>${html.name()} - stepsim</title>
  $unsafe{"<style>" + Html.styles() + "</style>"}
</head>
<body>
<main>
  <header>
    <p class="question">${html.page().question()}</p>
    <h1>${html.name()}</h1>
    <p class="subject">${html.subject()}</p>
  </header>

  <section id="answer">
    @for(List<String> paragraph : html.answer())
      <p><strong>${paragraph.get(0)}</strong> ${paragraph.get(1)}</p>
    @endfor
  </section>

  <dl id="figures">
    @for(Page.KeyFigure figure : html.page().figures())
      <div>
        <dt>${figure.label()}</dt>
        <dd class="value">${figure.value()}</dd>
        <dd class="note">${figure.note()}</dd>
      </div>
    @endfor
  </dl>

  @if(!html.warnings().isEmpty())
    <section id="warnings">
      <h2>Before you act on this</h2>
      <ul>
        @for(String warning : html.warnings())
          <li>${warning}</li>
        @endfor
      </ul>
    </section>
  @endif

  <noscript><p>The charts need JavaScript. The figures below do not.</p></noscript>

  @if(html.ganttComesFirst())
    @template.gantt(view = html.page().gantt().orElseThrow())
  @endif
  <div class="charts">
    @for(Chart chart : html.page().charts())
      <figure>
        <figcaption>
          <h2>${chart.title()}</h2>
          <p>${chart.caption()}</p>
        </figcaption>
        <ul class="legend" id="legend-${chart.id()}"></ul>
        <div class="chart" id="chart-${chart.id()}" role="img" aria-label="${chart.title()}"></div>
      </figure>
    @endfor
  </div>
  @if(html.page().shares().isPresent())
    @template.shares(table = html.page().shares().orElseThrow())
  @endif
  @if(html.page().gantt().isPresent() && !html.ganttComesFirst())
    @template.gantt(view = html.page().gantt().orElseThrow())
  @endif

  @template.details(blocks = html.summary().details())

  @if(html.record().isPresent())
    @template.record(record = html.record().orElseThrow())
  @endif

  <footer>
    <h2>To repeat this study</h2>
    <p>
      Made by ${Version.text()} with seed ${html.scenario().seed()}.
      @if(html.command().isEmpty())
        No command repeats it from this folder, since it also used a log, other lot lists or a program's own code.
      @elseif(html.command().contains(" --time-limit "))
        Under a time limit, plans differ between runs. In the folder of this report, run:
      @else
        In the folder of this report, run:
      @endif
    </p>
    @if(!html.command().isEmpty())
      <pre id="command">${html.command()}</pre>
    @endif
    <details open="${html.record().isPresent()}">
      <summary>The scenario, with every default written out</summary>
      <pre id="scenario">${html.resolvedScenario()}</pre>
    </details>
  </footer>
</main>
<div id="data" hidden>${html.data()}</div>
$unsafe{"<script>" + script.text() + "</script>"}
</body>
</html>
