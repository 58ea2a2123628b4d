-- Starts the server and carries requests to it, on any Neovim from 0.7 on.

local M = {}

M.name = 'grammar-ls'
M.filetypes = { 'bnf', 'ebnf', 'gbnf', 'abnf', 'yacc', 'lemon', 'antlr4' }

---The server's command line, once `enable` has been called.
---@type string[]?
M.cmd = nil

---The client that `starter` started, which Neovim does not list until the server has answered.
---@type integer?
local started

---@param message string
---@param level? integer
function M.notify(message, level)
  vim.notify('grammar-ls: ' .. message, level or vim.log.levels.ERROR)
end

---The program on the PATH, else the one built in the checkout that holds this plugin.
---@return string
local function default_program()
  local built = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p:h:h:h:h:h') .. '/build/grammar-ls'
  if vim.fn.executable(M.name) == 0 and vim.fn.executable(built) == 1 then
    return built
  end
  return M.name
end

---@return table[]
function M.running()
  ---@diagnostic disable-next-line: deprecated
  local all = (vim.lsp.get_clients or vim.lsp.get_active_clients)()
  return vim.tbl_filter(function(client)
    return client.name == M.name
  end, all)
end

---Calls one of the client's functions, which became methods in Neovim 0.11.
---@param client table
---@param name string
---@return any
local function call(client, name, ...)
  if vim.fn.has('nvim-0.11') == 1 then
    return client[name](client, ...)
  end
  return client[name](...)
end

---Sends one of the server's own requests about the current buffer. A failure is shown to the user.
---@param method string
---@param params table
---@param on_result fun(result: any, client: table)
function M.request(method, params, on_result)
  local buffer = vim.api.nvim_get_current_buf()
  for _, client in ipairs(M.running()) do
    if vim.lsp.buf_is_attached(buffer, client.id) then
      params.textDocument = { uri = vim.uri_from_bufnr(buffer) }
      call(client, 'request', method, params, function(failure, result)
        if failure then
          M.notify(failure.message)
        else
          on_result(result, client)
        end
      end, buffer)
      return
    end
  end
  M.notify('no server is attached to this buffer; see :checkhealth grammar-ls')
end

---@param options GrammarLsOptions
---@return table
local function config_of(options)
  local settings = { [M.name] = options.settings or vim.empty_dict() }
  return {
    name = M.name,
    cmd = M.cmd,
    capabilities = options.capabilities,
    settings = settings,
    -- Neovim 0.7 neither sends `settings` nor tells the server to ask for them.
    init_options = settings,
    on_attach = options.on_attach,
    on_exit = vim.schedule_wrap(function(status, signal, id)
      started = nil
      -- Neovim 0.7 would leave them for good.
      vim.diagnostic.reset(vim.lsp.diagnostic.get_namespace(id))
      if status ~= 0 or (signal ~= 0 and signal ~= 15) then
        M.notify(('the server died (status %d, signal %d); :edit starts it again'):format(status, signal))
      end
    end),
  }
end

---Does what `vim.lsp.enable` does in Neovim 0.11, with one server for all buffers.
---@param config table
---@return fun(buffer: integer)
local function starter(config)
  return function(buffer)
    if vim.bo[buffer].buftype ~= '' or vim.api.nvim_buf_get_name(buffer) == '' then
      return
    end
    started = started
      ---@diagnostic disable-next-line: deprecated
      or vim.lsp.start_client(vim.tbl_extend('force', config, {
        root_dir = vim.fn.getcwd(),
        on_attach = function(client, attached)
          vim.bo[attached].omnifunc = 'v:lua.vim.lsp.omnifunc'
          vim.bo[attached].tagfunc = 'v:lua.vim.lsp.tagfunc'
          if config.on_attach then
            config.on_attach(client, attached)
          end
        end,
      }))
    if started then
      vim.lsp.buf_attach_client(buffer, started)
    end
  end
end

---@param action fun(buffer: integer)
local function for_open_grammars(action)
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(buffer) and vim.tbl_contains(M.filetypes, vim.bo[buffer].filetype) then
      action(buffer)
    end
  end
end

---Runs `action` for each grammar buffer, now and later.
---@param action fun(buffer: integer)
local function for_grammars(action)
  vim.api.nvim_create_autocmd('FileType', {
    group = vim.api.nvim_create_augroup(M.name, {}),
    pattern = M.filetypes,
    callback = function(event)
      action(tonumber(event.buf) --[[@as integer]])
    end,
  })
  for_open_grammars(action)
end

---@param options GrammarLsOptions
function M.enable(options)
  local cmd = options.cmd or { default_program(), '--stdio' }
  M.cmd = cmd
  local config = config_of(options)
  if vim.fn.executable(cmd[1]) == 0 then
    for_grammars(function()
      M.notify(('the server "%s" was not found; see :checkhealth grammar-ls'):format(cmd[1]), vim.log.levels.WARN)
    end)
  elseif vim.lsp.config then
    config.filetypes = M.filetypes
    config.root_markers = { 'grammar-ls.toml', '.git' }
    vim.lsp.config(M.name, config)
    vim.lsp.enable(M.name)
    -- While Neovim is starting up, it attaches only when a buffer's file type is next set.
    for_open_grammars(function(buffer)
      vim.bo[buffer].filetype = vim.bo[buffer].filetype
    end)
  else
    for_grammars(starter(config))
  end
end

return M
