-- Sends the requests in a file, and counts the answers that are not the expected ones.
-- A line is: method, path, token, body, status, and text that the answer must hold, parted by tabs.
local ffi = require("ffi")
ffi.cdef("int kill(int, int); int getpid(void);")
local SIGINT = 2

local requests, expected, once, sent = {}, {}, false, 0
wrong, failed, sample = 0, 0, ""

function init(args)
  once = args[2] == "once"
  for line in io.lines(args[1]) do
    local method, path, token, body, status, text = line:match("^(.-)\t(.-)\t(.-)\t(.-)\t(.-)\t(.*)$")
    local number = #requests + 1
    local headers = {Authorization = "Bearer " .. token, ["Content-Type"] = "application/json", ["X-Request-ID"] = number}
    requests[number] = wrk.format(method, path, headers, method ~= "GET" and body or nil)
    expected[number] = {status = tonumber(status), text = text}
  end
end

function request()
  if not once then
    return requests[math.random(#requests)]
  end
  -- wrk asks for one request before it starts, and does not send it.
  sent = sent + 1
  if sent - 1 > #requests then
    ffi.C.kill(ffi.C.getpid(), SIGINT)
    wrk.thread:stop()
    return "GET"
  end
  return requests[math.max(1, sent - 1)]
end

function response(status, headers, body)
  -- Keycloak does not echo the id, so all requests of its jobs expect the same.
  local want = expected[tonumber(headers["X-Request-ID"]) or 1]
  if status >= 500 then
    failed = failed + 1
    sample = status .. " " .. body:sub(1, 200)
  elseif status ~= want.status or not body:find(want.text, 1, true) then
    wrong = wrong + 1
    sample = status .. " " .. body:sub(1, 200)
  end
end

local worker
function setup(thread)
  worker = thread
end

function done(summary, latency)
  local errors = summary.errors
  print(worker:get("sample"))
  print(string.format('{"requests":%d,"micros":%d,"p50":%d,"p99":%d,"wrong":%d,"errors":%d}',
    summary.requests, summary.duration, latency:percentile(50), latency:percentile(99), worker:get("wrong"),
    worker:get("failed") + errors.connect + errors.read + errors.write + errors.timeout))
end
