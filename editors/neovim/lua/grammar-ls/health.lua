local client = require('grammar-ls.client')

local M = {}

---@param kind 'start'|'ok'|'info'|'error'
---@param message string
---@param advice? string[]
local function report(kind, message, advice)
  -- The module moved in Neovim 0.8, and its functions lost their prefix in 0.10.
  local health = vim.health or require('health')
  local write = health[kind] or health['report_' .. kind]
  if advice then
    write(message, advice)
  else
    write(message)
  end
end

function M.check()
  report('start', 'grammar-ls')
  if not client.cmd then
    return report('error', 'The plugin is not set up.', { "Call require('grammar-ls').setup()" })
  end
  local program = client.cmd[1]
  if vim.fn.executable(program) == 0 then
    local advice = { 'Put grammar-ls on the PATH', "Or call setup({ cmd = { '/path/to/grammar-ls' } })" }
    return report('error', ('The server "%s" was not found.'):format(program), advice)
  end
  local version = vim.trim(vim.fn.system({ program, '--version' }))
  if vim.v.shell_error ~= 0 then
    return report('error', ('The server "%s" cannot run: %s'):format(program, version))
  end
  report('ok', ('%s, at %s'):format(version, vim.fn.exepath(program)))
  report('info', 'Started through ' .. (vim.lsp.config and 'vim.lsp.config' or 'vim.lsp.start_client'))
  report('info', ('Servers running: %d'):format(#client.running()))
  report('info', 'Log: ' .. require('vim.lsp.log').get_filename())
end

return M
