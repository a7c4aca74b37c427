@import java.util.List
@import stepsim.output.words.Summary
@param List<Summary.Block> blocks
@if(!blocks.isEmpty())
  <section id="details">
    <h2>The figures</h2>
    @for(Summary.Block block : blocks)
      @if(block instanceof Summary.Paragraph paragraph)
        <p>${paragraph.words()}</p>
      @elseif(block instanceof Summary.Grid grid)
        <div class="table">
          <table>
            <thead>
              <tr>
                @for(String heading : grid.rows().get(0))
                  <th>${heading}</th>
                @endfor
              </tr>
            </thead>
            <tbody>
              @for(List<String> row : grid.rows().subList(1, grid.rows().size()))
                <tr>
                  @for(String cell : row)
                    <td>${cell}</td>
                  @endfor
                </tr>
              @endfor
            </tbody>
          </table>
        </div>
      @endif
    @endfor
  </section>
@endif
