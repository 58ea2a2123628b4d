-- Neovim 0.7 has no vim.lsp.config, so stand-ins record what the plugin would hand to it.
local harness = require('harness')

local configs, enabled = {}, nil
vim.lsp.config = function(name, config)
  configs[name] = config
end
vim.lsp.enable = function(name)
  enabled = configs[name]
end

require('grammar-ls').setup()
assert(vim.tbl_contains(enabled.filetypes, 'bnf'))
vim.cmd('edit arithmetic.bnf')
assert(#vim.lsp.get_active_clients() == 0, 'the plugin started a server beside that of vim.lsp.enable')

vim.lsp.buf_attach_client(0, vim.lsp.start_client(enabled))
harness.wait_for_codes({ 'prefix/rule-3', 'prefix/rule-3' })
