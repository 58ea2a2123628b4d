local harness = require('harness')

-- A buffer that is open before the set-up gets the server too, and the settings reach it.
vim.fn.writefile({ 'S -> S a | b', 'U -> u' }, 'early.bnf')
vim.cmd('edit early.bnf')
require('grammar-ls').setup({ settings = { class = { 'll1' }, allow = { 'unreachable' } } })
harness.wait_for('an LL(1) warning and no other', function()
  local found = vim.inspect(vim.diagnostic.get(0))
  return found:find('ll1/') and not found:find('unreachable')
end)

local filetypes = { wsn = 'ebnf', gbnf = 'gbnf', abnf = 'abnf', y = 'yacc', lemon = 'lemon', g4 = 'antlr4' }
for extension, filetype in pairs(filetypes) do
  vim.cmd('edit new.' .. extension)
  assert(vim.bo.filetype == filetype and vim.b.current_syntax == filetype, extension)
  assert(vim.lsp.buf_is_attached(0, 1), 'no server for ' .. extension)
end

vim.cmd('checkhealth grammar-ls')
harness.wait_for_window('OK:? grammar%-ls %d')

vim.fn.mkdir('doc')
vim.fn.writefile(vim.fn.readfile(vim.api.nvim_get_runtime_file('doc/grammar-ls.txt', false)[1]), 'doc/grammar-ls.txt')
vim.cmd('helptags doc | set runtimepath+=. | help :GrammarParse')
assert(vim.api.nvim_get_current_line():find('*:GrammarParse*', 1, true))
