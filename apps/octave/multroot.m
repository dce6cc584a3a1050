function [z, ferr, berr, cond, job, info] = multroot(p, tol, ~, ~)
% MULTROOT  Distinct roots and multiplicities of a polynomial with inexact coefficients.
%
%   z = multroot(p)
%   [z, ferr, berr, cond, job, info] = multroot(p, tol)
%
%   p     Coefficients from the highest power down, as for roots(p). Or any text that the multroot
%         command reads, which keeps the digits as they were typed.
%   tol   Optional: the relative error of the coefficients, between 0 and 1. Without it, their
%         digits show how good they are.
%
%   z     The distinct roots in its first column, and their multiplicities in its second.
%   ferr  The forward error: an estimate of the error of the roots.
%   berr  The backward error.
%   cond  The structure-preserving condition number.
%   job   1 if a root is multiple, and otherwise 0.
%   info  The command's whole JSON record, as a struct.
%
%   An uncertain answer gives the warning multroot:uncertain, and bad input the error multroot:input.
%
%   The arguments and the first five results are those of Z. Zeng's MultRoot (ACM TOMS Algorithm 835).
%   There, tol is GcdRoot's residual tolerance, which one raises for noisy coefficients. The
%   threshold and the growth factor that may follow it are accepted and not used.
%
%   Example:
%     z = multroot(poly([1 1 1 2 2]))    % [1 3; 2 2]

  narginchk(1, 4);
  options = '--format json';
  if nargin > 1 && ~isempty(tol)
    if ~(isnumeric(tol) && isscalar(tol) && isreal(tol) && tol > 0 && tol < 1)
      error('multroot:input', 'multroot: tol must be a real number between 0 and 1');
    end
    options = sprintf('%s --tolerance %.15g', options, tol);
  end

  info = decode(run_command(options, text_of(p)));
  if strcmp(info.status, 'error')
    error('multroot:input', 'multroot: %s', info.message);
  elseif strcmp(info.status, 'uncertain')
    warning('multroot:uncertain', 'multroot: %s', info.message);
  end

  z = roots_of(info.roots);
  job = double(any(z(:, 2) > 1));
  figures = info;
  if isfield(info, 'numerator')  % A ratio's roots are its zeros.
    figures = info.numerator;
  end
  ferr = or_infinite(figures.forward_error);
  berr = or_infinite(figures.backward_error);
  cond = or_infinite(figures.condition_number);
end

function text = text_of(p)
  if isa(p, 'string')
    p = char(p);
  end
  if ischar(p) && ismatrix(p)
    text = strjoin(num2cell(p, 2).', newline);
  elseif ~(isnumeric(p) || islogical(p)) || ~(isvector(p) || isempty(p))
    error('multroot:input', 'multroot: p must be a vector of coefficients, or text');
  elseif isempty(p)
    error('multroot:input', 'multroot: there are no coefficients');
  elseif ~all(isfinite(p))
    error('multroot:input', 'multroot: coefficient %d is NaN or infinite', find(~isfinite(p), 1));
  elseif isreal(p)
    text = strjoin(spellings(p), newline);
  else
    text = strrep(strjoin(strcat(spellings(real(p)), '+', spellings(imag(p)), 'i'), newline), '+-', '-');
  end
end

function words = spellings(x)
  % Each number with the fewest digits that give it back, so that 0.6209 is read as it was typed.
  x = full(x(:).');
  if ~isfloat(x)
    words = printed('%d', x);
    return
  end
  lengths = [17 16 15];
  if isa(x, 'single')
    lengths = [9 8 7 6];
  end
  words = cell(size(x));
  for digits = lengths
    shorter = printed(sprintf('%%.%dg', digits), x);
    same = cast(str2double(shorter), class(x)) == x;
    words(same) = shorter(same);
  end
  % Digits alone mean an exact integer, which a number is only while its type holds every one.
  whole = x == round(x) & abs(x) < flintmax(class(x));
  words(whole) = printed('%.0f', x(whole));
  words(~whole) = regexprep(words(~whole), '^(-?\d+)$', '$1e0');
end

function words = printed(format, x)
  words = regexp(sprintf([format ' '], x), '\S+', 'match');
end

function json = run_command(options, text)
  files = {tempname(), tempname()};
  cleanup = onCleanup(@() remove(files));
  [input, reason] = fopen(files{1}, 'w');
  if input < 0
    error('multroot:command', 'multroot: cannot write %s: %s', files{1}, reason);
  end
  bytes = unicode2native([text newline], 'UTF-8');
  written = fwrite(input, bytes);
  if fclose(input) ~= 0 || written < numel(bytes)
    error('multroot:command', 'multroot: cannot write %s', files{1});
  end

  [status, json] = system([quoted(command_path()) ' ' options ' <' quoted(files{1}) ' 2>' quoted(files{2})]);
  if ~ismember(status, [0 1 3]) || isempty(json)
    error('multroot:command', 'multroot: the command failed with status %d: %s', status, fileread(files{2}));
  elseif any(strtrim(json) == newline)
    error('multroot:input', 'multroot: the text holds several polynomials; give one at a time');
  end
end

function command = command_path()
  % The command that was installed or built with this file; failing that, the one on the PATH.
  command = 'multroot';
  here = fileparts(mfilename('fullpath'));
  places = {'share/octave/site/m', '../../../../bin/multroot'; 'apps/octave', '../../build/multroot'};
  for k = 1:size(places, 1)
    if endsWith(here, places{k, 1}) && isfile(fullfile(here, places{k, 2}))
      command = fullfile(here, places{k, 2});
    end
  end
end

function word = quoted(name)
  % Between single quotes, the shell gives no character a meaning but the quote itself.
  word = ['''' strrep(name, '''', '''\''''') ''''];
end

function remove(files)
  for file = files(isfile(files))
    if exist('OCTAVE_VERSION', 'builtin')
      unlink(file{1});  % Octave's delete would take brackets in the name for a pattern.
    else
      delete(file{1});
    end
  end
end

function record = decode(json)
  % Octave's jsondecode can miss a number's last bits, so it gets the number's index instead.
  [tokens, between] = regexp(json, '"[^"\\]*+(?:\\.[^"\\]*+)*+"|-?\d[\d.eE+-]*', 'match', 'split');
  is_number = ~strncmp(tokens, '"', 1);
  values = str2double(tokens(is_number));
  tokens(is_number) = printed('%d', 1:numel(values));
  pieces = [between; tokens, {''}];
  record = with_values(jsondecode([pieces{:}]), values);
end

function item = with_values(item, values)
  if isstruct(item)
    for name = fieldnames(item).'
      column = with_values({item.(name{1})}, values);
      [item.(name{1})] = column{:};
    end
  elseif iscell(item)
    item = cellfun(@(part) with_values(part, values), item, 'UniformOutput', false);
  elseif isnumeric(item) && ~isempty(item)
    item = values(item);
  end
end

function z = roots_of(list)
  % jsondecode gives a struct array if all the roots have the same keys, and otherwise cells.
  if ~iscell(list)
    list = num2cell(list);
  end
  z = [cellfun(@(r) r.re + 1i * r.im, list(:)), cellfun(@(r) r.multiplicity, list(:))];
end

function x = or_infinite(x)
  % JSON has null for infinity.
  if isempty(x)
    x = Inf;
  end
end
