@import java.util.List
@param List<Screen.Block> blocks
@if(!blocks.isEmpty())
  <section id="details">
    <h2>The figures</h2>
    @for(Screen.Block block : blocks)
      @if(block instanceof Screen.Paragraph paragraph)
        <p>${paragraph.words()}</p>
      @elseif(block instanceof Screen.Grid grid)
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
