local client = require('grammar-ls.client')
local commands = require('grammar-ls.commands')

local M = {}

---@class GrammarLsOptions
---@field cmd? string[] The server's command line.
---@field settings? table<string, any> The `grammar-ls` settings, such as `{ class = { 'll1' } }`.
---@field on_attach? fun(client: table, buffer: integer)
---@field capabilities? table

---Starts the server for grammar files, those that are open already included, and defines the commands.
---@param options? GrammarLsOptions
function M.setup(options)
  commands.define()
  client.enable(options or {})
end

return M
