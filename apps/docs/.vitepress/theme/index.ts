import 'katex/dist/katex.min.css';
import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { h } from 'vue';
import IrisFigure from '../../src/home/IrisFigure.vue';
import './site.css';
import './api.css';
import './figures.css';
import './home.css';

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { 'home-hero-image': () => h(IrisFigure) }),
} satisfies Theme;
