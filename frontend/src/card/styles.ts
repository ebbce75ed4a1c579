import { css } from "lit";
import { shared } from "../styles";
import { pagerStyles } from "../views/pager";

export const cardStyles = [
  shared,
  pagerStyles,
  css`
    ha-card {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 12px;
      padding: 16px;
    }
    header,
    nav {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 4px 12px;
    }
    nav {
      flex-wrap: wrap;
      column-gap: 0;
    }
    h1 {
      font-size: 14px;
      font-weight: 500;
      color: var(--secondary-text-color);
      overflow-wrap: anywhere;
    }
    .status {
      max-width: 70%;
      text-align: start;
      padding: 3px 10px;
      border-radius: 14px;
      font-size: 12px;
      background: var(--wash);
    }
    [role="tablist"] {
      display: flex;
      padding: 3px;
      border-radius: 19px;
      background: var(--wash);
    }
    [role="tab"] {
      padding: 0 14px;
      border-radius: 16px;
      line-height: 32px;
      font-weight: 500;
      color: var(--secondary-text-color);
    }
    [role="tab"][aria-selected="true"] {
      background: var(--accent);
      color: #fff;
    }
    .skeleton {
      display: grid;
      gap: 12px;
    }
    .skeleton div {
      border-radius: 10px;
      background: var(--wash);
    }
    @media (prefers-reduced-motion: no-preference) {
      .skeleton div {
        animation: breathe 1s ease-in-out infinite alternate;
      }
    }
    @keyframes breathe {
      to {
        opacity: 0.4;
      }
    }
  `,
];
