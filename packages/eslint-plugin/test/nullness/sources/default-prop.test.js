import { silent, weak } from '../marked.js';

const DEFAULTS = 'Card.defaultProps = { owner: null, tags: [] };';

describe('a prop whose default is nil', () => {
  weak('read in render', [
    `function Card({ owner }) { return «owner.name; } ${DEFAULTS}`,
    `const Card = memo((props) => «props.owner.name); ${DEFAULTS}`,
    `class Card { static defaultProps = { owner: undefined }; render() { const { owner } = this.props; return «owner.name; } }`,
  ]);

  silent('where it is likely to be given', [
    `function Card({ tags }) { return tags.length; } ${DEFAULTS}`,
    `function Card({ owner, isOwned }) { return isOwned && owner.name; } ${DEFAULTS}`,
    `function Card({ owner }) { return <a onClick={() => open(owner.id)} />; } ${DEFAULTS}`,
    `function Other({ owner }) { return owner.name; } ${DEFAULTS}`,
  ]);

  weak('a prop that is not required', [
    `function Card({ owner }) { return «owner.name; } Card.propTypes = { id: PropTypes.string.isRequired, owner: PropTypes.object };`,
  ]);

  silent('one with a default, or where none is required', [
    `function Card({ owner = NOBODY }) { return owner.name; } Card.propTypes = { id: PropTypes.string.isRequired, owner: PropTypes.object };`,
    `function Card({ owner }) { return owner.name; } Card.defaultProps = { owner: NOBODY }; Card.propTypes = { id: PropTypes.string.isRequired, owner: PropTypes.object };`,
    `function Card({ id }) { return id.trim(); } Card.propTypes = { id: PropTypes.string.isRequired, owner: PropTypes.object };`,
    `function Card({ owner }) { return owner.name; } Card.propTypes = { owner: PropTypes.object };`,
  ]);
});
