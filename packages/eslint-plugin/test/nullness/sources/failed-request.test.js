import { silent, strong, weak } from '../marked.js';

describe('the response of a failed request', () => {
  strong('unchecked', [
    `try { await post(); } catch (error) { show(«error.response.data); }`,
    `post().catch((e) => show(«e.response.status));`,
    `post().catch(({ response }) => show(«response.status));`,
  ]);

  silent('checked', [
    `try { await post(); } catch (error) { if (error.response) show(error.response.data); }`,
    `try { await post(); } catch (error) { if (error instanceof HTTPError) show(error.response.status); }`,
    `post().then((reply) => reply.response.status);`,
  ]);

  weak("jQuery's parsed answer", [`$.ajax({ error(xhr) { warn(«xhr.responseJSON.message); } });`]);
  silent('the same with a guard', [
    `$.ajax({ error(xhr) { if (xhr.responseJSON) warn(xhr.responseJSON.message); } });`,
  ]);

  weak('any other member that only some errors have', [
    `try { await post(); } catch (error) { show(«error.cause.message); }`,
    `post().catch((e) => «e.code.startsWith('E'));`,
  ]);

  silent('what every error has, or one of a known sort', [
    `try { post(); } catch (error) { show(error.message.trim(), error.stack.length); }`,
    `try { post(); } catch (error) { if (error.name === 'Invalid') show(error.errors.length); }`,
  ]);
});
