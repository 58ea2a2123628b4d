/* Badly laid out, ambiguous and with an unused token,
   so that every feature has something to say. */
%token NUM "number" SPARE
%left '+'
%%
sum[total]:sum[a] '+' sum[b] { $total = $a + $b; }
|sum   '*' NUM { $$ = $1 * $3; }
|"number";
