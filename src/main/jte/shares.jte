@import java.util.Optional
@import stepsim.output.words.Figures
@param ShareTable table
<figure id="shares">
  <figcaption>
    <h2>${table.title()}</h2>
    <p>${table.caption()}</p>
  </figcaption>
  <div class="table">
    <table class="${table.hasUprightHeadings() ? "upright" : "level"}">
      <thead>
        <tr>
          <th>${table.rowHeading()}</th>
          <th>Lots</th>
          @for(String column : table.columns())
            <th class="column"><span>${column}</span></th>
          @endfor
        </tr>
      </thead>
      <tbody>
        @for(ShareTable.Row row : table.rows())
          <tr><td>${row.label()}</td><td>${Figures.fixed((double) row.lots(), 0)}</td>@for(Optional<Double> share : row.shares())@if(share.isPresent())<td class="shade-${ShareTable.shade(share.get())}">${ShareTable.percent(share.get())}</td>@else<td class="barred"></td>@endif@endfor</tr>
        @endfor
      </tbody>
    </table>
  </div>
</figure>
