// Takes the place of next/image while a post is processed. The HTML is thrown away, and an image holds no input.
export default function Image(): null {
  return null;
}

export function getImageProps(props: object): { props: object } {
  return { props };
}
